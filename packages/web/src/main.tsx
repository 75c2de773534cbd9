import 'virtual:teaching.css';
// The entry point of the page's bundle.
import { render } from 'preact';
import { App } from './app.tsx';

// A browser that cannot run this script, or lacks these features, keeps the message of index.html.
// Lookbehind in regular expressions sets the oldest Safari, `:has()` the oldest Firefox, and `color-mix()` Chrome.
if (
  'toSorted' in Array.prototype &&
  CSS.supports('selector(:has(a))') &&
  CSS.supports('color', 'color-mix(in srgb, red, red)')
) {
  document.getElementById('not-started')?.remove();
  render(<App />, document.body);
}
