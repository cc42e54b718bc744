export type { ProfileData } from '../profile/captured-profile';
export type { ProfileName } from '../profile/manifest';
export { type ProfileOptions, useProfile } from '../profile/profile';
/** @internal */
export { registerData } from '../profile/shipped-data';
