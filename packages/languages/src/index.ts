export { commonLanguages } from "./common";
export { detectLanguage } from "./detect/detect-language";
