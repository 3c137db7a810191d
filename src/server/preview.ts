/** Chat apps fetch a page's picture only by its whole address. `base` is the page's own. */
export function withWholePreview(page: string, base: string): string {
  return page.replace(/(?<=content="?)[^\s"]*preview\.\w+\.jpg/, (path) =>
    new URL(path, base).href.replace(/["'<>&\s]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`),
  );
}
