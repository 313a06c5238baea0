export { profileMarkdown, profileOf, profileText } from "./emr-profile-profile.js";
