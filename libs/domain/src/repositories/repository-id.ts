/** Names a repository's stream for good: unlike its name or its UUID, an id is never shared or reused. */
export type RepositoryId = number;
