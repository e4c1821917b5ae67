import { playWithBoth } from './play-with-both';

playWithBoth({ firstSeed: 1, seeds: 2, moves: 60 });
