export function download(name: string, text: string): void {
  const anchor = document.createElement('a');
  anchor.href = URL.createObjectURL(new Blob([text], { type: 'text/plain;charset=utf-8' }));
  anchor.download = name;
  anchor.click();
  // Some browsers read the URL only after `click` has returned, so it is revoked later.
  setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
}
