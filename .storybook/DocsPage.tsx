import {
  Controls,
  Description,
  Heading,
  Primary,
  Stories,
  Title,
} from '@storybook/addon-docs/blocks';

/** The examples come before the table of props, which is long. */
export function DocsPage() {
  return (
    <>
      <Title />
      <Description />
      <Primary />
      <Stories title="More examples" includePrimary={false} />
      <Heading>Props</Heading>
      <p>The controls change the first example. The props of MUI’s Autocomplete work too.</p>
      <Controls sort="alpha" />
    </>
  );
}
