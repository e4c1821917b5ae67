import { playWithBoth } from './play-with-both';

playWithBoth({ firstSeed: 4, seeds: 26, moves: 60 });
