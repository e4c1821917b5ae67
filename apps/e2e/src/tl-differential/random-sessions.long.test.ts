import { playWithBoth } from './play-with-both';

playWithBoth({ firstSeed: 1, seeds: 35, moves: 60 });
