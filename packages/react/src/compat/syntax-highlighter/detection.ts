// A module of its own, so that a light build can fetch it.
export { detectByText } from "@tintline/languages/by-text";
