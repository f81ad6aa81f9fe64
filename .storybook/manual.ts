const files = import.meta.glob<string>('../docs/*.md', {
  query: '?raw',
  import: 'default',
  eager: true,
});

const titleOf = (markdown: string) => /^# (.*)/.exec(markdown)![1]!;

const idOf = (title: string) => title.toLowerCase().replace(/\W+/g, '-');

/** Points the links between files at the pages of Storybook. */
const relink = (markdown: string) =>
  markdown.replace(
    /\]\(([\w-]+\.md)(#[\w-]*)?\)/g,
    (_, file, hash = '') =>
      `](?path=/docs/${idOf(titleOf(files[`../docs/${file}`]!))}--docs${hash})`,
  );

/** The Markdown of each page of `docs/`, by its title. */
export const pages = new Map(
  Object.values(files).map((markdown) => [titleOf(markdown), relink(markdown)]),
);

/** Splits a page at its `<!-- story: Name -->` comments. Every second part is a name. */
export const splitAtStories = (markdown: string) => markdown.split(/<!-- story: (\w+) -->/);
