import { render } from 'preact';
import { App } from './app.tsx';
import './styles/theme.css';
import './styles/frame.css';
import './styles/controls.css';
import './styles/calculate.css';
import './styles/steps.css';
import './styles/convert.css';
import './styles/tables.css';
import './styles/practice.css';
import './styles/print.css';

render(<App />, document.body);
