export * from './find-public-key';
export * from './ssh-strings';
