export * from './role-in';
export * from './team-groups';
export * from './team-name';
export * from './teams';
