export * from './follower';
export * from './measure-lag';
export * from './projection';
export * from './projector';
export * from './relay';
export * from './stalled';
