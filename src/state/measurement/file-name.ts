/** The last part of a URL's path, as its owner named it. */
export function fileNameIn(url: string): string {
  if (/^(data|blob):/i.test(url)) return url.slice(0, 4);
  const name =
    url
      .replace(/[?#].*/s, '')
      .split('/')
      .pop() || url;
  try {
    return decodeURIComponent(name);
  } catch {
    // A % that starts no escape is just a %.
    return name;
  }
}
