import 'virtual:teaching.css';
// The entry point of the page's bundle.
import { render } from 'preact';
import { App } from './app.tsx';

render(<App />, document.body);
