import { buildSync } from "esbuild";

const SHARED_META = /<(meta (property|name)="(og:image|twitter:)[^>]*|link rel=(manifest|apple-touch-icon)[^>]*)>/g;

/** Parcel's page, with the title already in it, and with the files of each part for the retry of a failed fetch. */
export async function finishPage(page, parts) {
  const base = process.env.SITE_URL?.replace(/\/?$/, "/");
  const title = await renderTitle();
  const charset = '<meta charset="utf-8">';
  // Chat apps fetch a page's picture only by its whole address, and some read a tag only with the quotes that Parcel drops.
  const quoted = (tag) => tag.replace(/ ([\w-]+)=(?:"([^"]*)"|([^\s>]*))/g, ' $1="$2$3"');
  return (
    page
      .replace(/<meta [^>]*>/g, quoted)
      .replace(/(?<=content=")preview\.jpg/, (path) => (base ? new URL(path, base).href : path))
      // A browser looks for this only in the first 1,024 bytes, and Parcel puts its import map before it.
      .replace(charset, "")
      .replace(/<html[^>]*>/, `$&${charset}`)
      .replace("<div id=screens>", (holder) => `${holder}<div>${title}</div>`)
      .replace("<main>", `<script type="application/json" id="parts">${JSON.stringify(parts)}</script><main>`)
  );
}

/** What src/match/formats/website.ts makes a game's own page from, with gaps to fill. */
export function websitePage(page) {
  return page
    .replace("<html", "<html data-website")
    .replace(SHARED_META, "")
    .replace(/(?<=<title>|<h1[^>]*>|"og:title" content=")Pong/g, "{{title}}")
    .replace(/(?<=description" content=")[^"]*/g, "{{hint}}")
    .replace("<main>", '<script type="application/json" id="website-game">{{game}}</script><main>');
}

/** With no pictures, whose colours are inline styles that the content policy would refuse. */
async function renderTitle() {
  const contents = `import { render } from "preact-render-to-string";
    import { Title } from "./src/screens/title";
    export default render(<Title go={{}} detail="Classic" />);`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: ".", loader: "jsx" },
    bundle: true,
    format: "esm",
    jsx: "automatic",
    jsxImportSource: "preact",
    write: false,
  });
  return (await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`)).default;
}
