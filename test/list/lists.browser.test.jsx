import { user } from '../support/browser.jsx';
import { describeListBehaviour } from '../support/listBehaviour.jsx';

describeListBehaviour({ user });
