export * from './edit-plan';
export * from './plan-replay';
export * from './plan-update';
export type { ReportEntry } from './report';
