// What a socket or a stream tells its callback. BrowserNetwork.java has the same numbers.

export const OPENED = 0;
export const TEXT = 1;
export const BYTES = 2;
export const CLOSED = 3;
