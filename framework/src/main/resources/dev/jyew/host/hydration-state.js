// What the other modules need to know of a hydration. It is empty, except while one is under way.
export const hydration = {};
