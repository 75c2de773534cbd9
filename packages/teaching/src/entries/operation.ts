// The exports that must stay small in a user's bundle. The build keeps what they need in files of their own.
export { explainOperation } from '../lesson/explain-operation.ts';
export { messages } from '../messages/catalogue.ts';
export { renderHtml } from '../render/html.ts';
