/** A browser bundle starts without the optional providers. */
export {};
