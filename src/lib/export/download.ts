export function download(fileName: string, content: BlobPart): void {
  const url = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href: url, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

/** A title as the stem of a file name. */
export function slugOf(title = ''): string {
  return (title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['fiddle']).join('-');
}
