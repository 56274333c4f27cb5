// What `#server-detection` is in the source and in a browser. On a server and in CommonJS, it has the function.
export const detectLanguage: ((code: string) => string | undefined) | undefined = undefined;
