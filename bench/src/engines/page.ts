// What a browser runs.
import { measureRows } from './measure.ts';

try {
  const results = await measureRows(await (await fetch('/assignments')).json(), '/bxc/index.js');
  await fetch('/results', { method: 'POST', body: JSON.stringify(results) });
} catch (error) {
  await fetch('/failure', { method: 'POST', body: String(error) });
}
