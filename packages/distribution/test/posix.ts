export const IS_WINDOWS = process.platform === 'win32';

/** The options of a test that needs a POSIX shell, links, owners or signals. */
export const POSIX = { skip: IS_WINDOWS };
