import {
  Canvas,
  Controls,
  Description,
  DocsContext,
  DocsStory,
  Heading,
  Markdown,
  Title,
  useOf,
} from '@storybook/addon-docs/blocks';
import * as React from 'react';
import { pages, splitAtStories } from './manual';

/** A page of `docs/` with its live stories, then the other stories of that title, then the props. */
export function DocsPage() {
  const { csfFile, preparedMeta } = useOf('meta', ['meta']);
  const page = pages.get(preparedMeta.title);
  const parts = splitAtStories(page ?? '');
  const stories = React.useContext(DocsContext)
    .componentStories()
    .map(({ moduleExport }) => moduleExport);
  const storyOf = (name: string) => csfFile.moduleExports[name];
  const placed = parts.filter((_, index) => index % 2).map(storyOf);
  const others = stories.filter((story) => !placed.includes(story));
  return (
    <>
      {!page && <Title />}
      {parts.map((part, index) =>
        index % 2 ? (
          <React.Fragment key={index}>
            <Description of={storyOf(part)} />
            <Canvas of={storyOf(part)} />
          </React.Fragment>
        ) : (
          <Markdown key={index}>{part}</Markdown>
        ),
      )}
      {page && others.length > 0 && <Heading>More examples</Heading>}
      {others.map((story, index) => (
        <DocsStory key={index} of={story} expanded />
      ))}
      {preparedMeta.component && (
        <>
          <Heading>Props</Heading>
          <p>The controls change the first example. The props of MUI’s Autocomplete work too.</p>
          <Controls of={placed[0] ?? stories[0]} sort="alpha" />
        </>
      )}
    </>
  );
}
