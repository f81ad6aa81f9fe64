import createCache from '@emotion/cache';
import { CacheProvider } from '@emotion/react';
import Popper from '@mui/material/Popper';
import { createTheme, ThemeProvider } from '@mui/material/styles';
import { render, screen, waitFor, within } from '@testing-library/react';
import { AutocompleteField, AutocompletePicker } from 'mui-autocomplete-kit';
import * as React from 'react';
import { createPortal } from 'react-dom';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { cdp } from 'vitest/browser';
import {
  box,
  frames,
  isChromium,
  isInView,
  renderReal,
  toPage,
  user,
} from '../support/browser.jsx';
import { takeLogs } from '../support/console.js';
import { fruits, numbered } from '../support/field.jsx';
import { movePointer } from '../support/webDriverInput.js';

/** Clicks where an element is drawn, whatever covers it. */
async function clickAt(element) {
  const { frameElement } = element.ownerDocument.defaultView;
  const origin = element.ownerDocument === document ? { x: 0, y: 0 } : box(frameElement);
  const { x, y, width, height } = box(element);
  const point = toPage(origin.x + x + width / 2, origin.y + y + height / 2);
  if (isChromium) {
    for (const type of ['mousePressed', 'mouseReleased']) {
      await cdp().send('Input.dispatchMouseEvent', {
        type,
        button: 'left',
        clickCount: 1,
        ...point,
      });
    }
  } else {
    const presses = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
    await movePointer({ x: Math.round(point.x), y: Math.round(point.y) }, ...presses);
  }
  await frames();
}

const settle = (root = document) =>
  Promise.allSettled(root.getAnimations().map(({ finished }) => finished));

// Small, clipping and transformed, as dialogs often are.
const style = { width: 300, height: 90, overflow: 'hidden', transform: 'translate(-40px, -200px)' };
const LAYERS = {
  'a modal dialog': ['dialog', { style }, (element) => element.showModal()],
  'a popover': ['div', { style, popover: 'auto' }, (element) => element.showPopover()],
  'full screen': ['div', {}, (element) => element.requestFullscreen()],
};

async function renderInLayer(name, props, Component) {
  const [Layer, layerProps, show] = LAYERS[name];
  const ref = React.createRef();
  const wrapper = ({ children }) => (
    <div>
      <button onClick={() => show(ref.current)}>Show</button>
      <Layer ref={ref} {...layerProps}>
        {children}
      </Layer>
    </div>
  );
  const view = renderReal({ options: fruits, ...props }, { wrapper, Component });
  await clickAt(screen.getByText('Show'));
  const isShown = () => ref.current.matches(':modal, :popover-open, :fullscreen');
  await waitFor(() => expect(isShown()).toBe(true));
  onTestFinished(() => document.fullscreenElement && document.exitFullscreen());
  await frames();
  return { ...view, isShown };
}

const CustomPopper = (props) => <Popper {...props} placement="bottom-start" />;
const CONTROL = '[role="combobox"], [aria-haspopup="dialog"]';
const KINDS = [
  ['a list', AutocompleteField, {}],
  ['a popper of the app’s', AutocompleteField, { slots: { popper: CustomPopper } }],
  ['a picker’s popover', AutocompletePicker, {}],
  ['a picker’s sheet', AutocompletePicker, { presentation: 'sheet' }],
];

function expectAtField(root, control, props) {
  const popup = box(root.querySelector('.MuiPopover-paper, .MuiDialog-paper, .MuiPopper-root'));
  const field = box(control.closest('.MuiInputBase-root'));
  const [top, left] = props.presentation ? [0, 0] : [field.bottom, Math.max(field.left, 0)];
  expect(Math.abs(popup.top - top)).toBeLessThan(2);
  // A popover keeps 16 px from the window's edge.
  expect(Math.abs(popup.left - left)).toBeLessThanOrEqual(left < 16 ? 16 : 1);
}

describe.each(Object.keys(LAYERS))('in %s', (name) => {
  it.each(KINDS)(
    '%s opens on top, in its place, and takes a click',
    async (_, Component, props) => {
      const { values, isShown } = await renderInLayer(name, props, Component);
      const control = document.querySelector(CONTROL);
      await clickAt(control);
      await settle();
      expectAtField(document, control, props);
      await clickAt(screen.getByRole('option', { name: 'Cherry' }));
      expect(values()).toEqual([fruits[2]]);
      expect(isShown()).toBe(true);
      expect(control).toHaveFocus();
    },
  );

  it('a list that was open beforehand comes to the top too', async () => {
    const [Layer, layerProps, show] = LAYERS[name];
    render(
      <>
        <button onClick={(event) => show(event.target.nextSibling)}>Show</button>
        <Layer {...layerProps} style={{ width: 300 }}>
          {/* Older versions of MUI would keep the width of the hidden field. */}
          <AutocompleteField
            label="Field"
            options={fruits}
            open
            slotProps={{ popper: { style: { width: 300 } } }}
          />
          <div style={{ height: 200 }} />
        </Layer>
      </>,
    );
    // MUI's Popper complains of a field that is not shown yet.
    expect(takeLogs().filter((log) => !log.includes('anchorEl'))).toEqual([]);
    onTestFinished(() => document.fullscreenElement && document.exitFullscreen());
    await clickAt(screen.getByText('Show'));
    await waitFor(() => {
      expect(document.querySelector(':modal, [popover="auto"]:popover-open')).not.toBeNull();
      expect(isInView(screen.getByText('Banana'))).toBe(true);
    });
  });
});

describe.each(['a modal dialog', 'a popover'])('Escape in %s', (name) => {
  it.each([KINDS[0], KINDS[2]])('closes %s first', async (_, Component) => {
    const { isShown } = await renderInLayer(name, {}, Component);
    await clickAt(document.querySelector(CONTROL));
    await user.keyboard('{Escape}');
    await waitFor(() => expect(screen.queryByRole('listbox')).toBeNull());
    expect(isShown()).toBe(true);
    await user.keyboard('{Escape}');
    expect(isShown()).toBe(false);
  });
});

function addToPage(tag, cssText) {
  const element = document.body.appendChild(document.createElement(tag));
  element.style.cssText = cssText;
  onTestFinished(() => element.remove());
  return element;
}

/** Each gives the root to look in, and the places for the styles and for the app. */
const ROOTS = {
  'a shadow root'() {
    const host = addToPage('div', 'margin: 40px; width: 400px; height: 70px; overflow: hidden');
    const root = host.attachShadow({ mode: 'open' });
    return { root, styles: root, app: root.appendChild(document.createElement('div')) };
  },
  'an iframe'() {
    const frame = addToPage('iframe', 'margin: 40px; width: 700px; height: 600px; border: 0');
    const root = frame.contentDocument;
    return { root, styles: root.head, app: root.body.appendChild(root.createElement('div')) };
  },
};

function renderInRoot(name, element) {
  const { root, styles, app } = ROOTS[name]();
  const cache = createCache({ key: 'inner', container: styles });
  const styled = <CacheProvider value={cache}>{element}</CacheProvider>;
  // A web component has a React root of its own, and a frame is filled through a portal.
  if (root.host) {
    render(styled, { container: app });
  } else {
    render(createPortal(styled, app));
  }
  return root;
}

describe.each(Object.keys(ROOTS))('in %s', (name) => {
  it.each(KINDS)('%s opens beside its styles, and is typed in', async (_, Component, props) => {
    const onChange = vi.fn();
    const root = renderInRoot(
      name,
      <Component label="Field" options={numbered(1000)} onChange={onChange} {...props} />,
    );
    const control = root.querySelector(CONTROL);
    await clickAt(control);
    await settle(root);
    expectAtField(root, control, props);
    await user.keyboard('99{ArrowDown}{ArrowDown}');
    const row = root.getElementById(root.activeElement.getAttribute('aria-activedescendant'));
    expect(row).toHaveTextContent('Item 990');
    await clickAt(row);
    expect(onChange.mock.calls.map((call) => call[1].id)).toEqual([990]);
    await waitFor(() => expect(root.querySelector('[role="listbox"]')).toBeNull());
    expect(root.activeElement).toBe(control);
  });
});

describe.each(Object.keys(ROOTS))('a field in %s', (name) => {
  it('walks and removes its chips by key, and closes on a click outside', async () => {
    const onChange = vi.fn();
    const root = renderInRoot(
      name,
      <AutocompleteField
        label="Field"
        multiple
        {...{ options: fruits, onChange }}
        defaultValue={fruits}
      />,
    );
    await clickAt(root.querySelector(CONTROL));
    await user.keyboard('{ArrowLeft}{ArrowLeft}{Backspace}{ArrowDown}');
    expect(onChange.mock.calls.map((call) => call[1])).toEqual([[fruits[0], fruits[2]]]);
    expect(root.querySelector('[role="listbox"]')).not.toBeNull();
    await clickAt(addToPage('div', 'position: fixed; top: 0; right: 0; width: 30px; height: 30px'));
    expect(root.querySelector('[role="listbox"]')).toBeNull();
  });

  it('closes by its button, and keeps the focus on a click in its popup', async () => {
    const slotProps = { footer: { children: 'Footer' } };
    const root = renderInRoot(
      name,
      <AutocompleteField label="Field" {...{ options: fruits, slotProps }} />,
    );
    const control = root.querySelector(CONTROL);
    await clickAt(control);
    await clickAt(root.querySelector('.MuiAutocompleteField-footer'));
    expect(root.activeElement).toBe(control);
    expect(control).toHaveAttribute('aria-expanded', 'true');
    await clickAt(root.querySelector('.MuiAutocomplete-popupIndicator'));
    expect(control).toHaveAttribute('aria-expanded', 'false');
  });
});

it('gives a picker a sheet by the width of its own frame', async () => {
  const root = renderInRoot('an iframe', <AutocompletePicker label="Field" options={fruits} />);
  root.defaultView.frameElement.style.width = '360px';
  await frames();
  await clickAt(root.querySelector(CONTROL));
  expect(within(root.body).getByText('Done')).toBeInTheDocument();
});

it('leaves a list in a shadow root to the container that the theme names', async () => {
  const container = addToPage('div', '');
  const theme = createTheme({ components: { MuiPopper: { defaultProps: { container } } } });
  renderInRoot(
    'a shadow root',
    <ThemeProvider theme={theme}>
      <AutocompleteField label="Field" options={fruits} open />
    </ThemeProvider>,
  );
  expect(await within(container).findByRole('listbox')).toBeInTheDocument();
});

it('opens on top of a web component’s dialog that it is slotted into', async () => {
  const host = addToPage('div', '');
  const dialog = host.attachShadow({ mode: 'open' }).appendChild(document.createElement('dialog'));
  dialog.append(document.createElement('slot'));
  const container = host.appendChild(document.createElement('div'));
  render(<AutocompleteField label="Field" options={fruits} sx={{ width: 300 }} />, { container });
  onTestFinished(() => container.remove());
  dialog.showModal();
  await user.keyboard('{ArrowDown}');
  await clickAt(screen.getByText('Cherry'));
  expect(screen.getByRole('combobox')).toHaveValue('Cherry');
});
