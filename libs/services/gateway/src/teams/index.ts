export * from './role-in';
export * from './team-name';
export * from './teams';
