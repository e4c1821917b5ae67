export * from './follower';
export * from './projection';
export * from './projector';
export * from './relay';
