/** The pages of docs/, built into the app. */
import { Marked } from 'marked';
import readme from '../../../../README.md?raw';

const texts = import.meta.glob<string>('../../../../docs/*.md', { query: '?raw', import: 'default', eager: true });
const pictures = import.meta.glob<string>('../../../../docs/images/*.png', {
  query: '?url',
  import: 'default',
  eager: true,
});

/** As the README's table lists them. */
export const pages = [...readme.matchAll(/^\| \[(.+?)\]\(docs\/([\w-]+\.md)\)/gm)].map(([, title, file]) => ({
  title,
  file,
}));

/** As GitHub names a heading, so that the same links work in both. */
const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replaceAll(/[^\w -]/g, '')
    .replaceAll(' ', '-');

const marked = new Marked({
  walkTokens(token) {
    if (token.type === 'image') token.href = pictures[`../../../../docs/${token.href}`];
  },
  renderer: {
    heading({ tokens, depth, text }) {
      // The screen has its own first heading.
      return `<h${depth + 1} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth + 1}>`;
    },
  },
});

export const htmlOf = (file: string): string => marked.parse(texts[`../../../../docs/${file}`], { async: false });
