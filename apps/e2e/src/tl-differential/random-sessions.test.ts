import { playWithBoth } from './play-with-both';

playWithBoth({ firstSeed: 2, seeds: 2, moves: 60 });
