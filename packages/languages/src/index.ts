export { commonLanguages } from "./common";
