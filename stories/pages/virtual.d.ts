/** `.storybook/main.ts` makes this module from `build-reference.ts`. */
declare module "virtual:reference" {
  const page: import("./reference").BuiltPage;
  export default page;
}
