import { Module } from '@nestjs/common';
import { CommitsService } from './commits-service';

@Module({ providers: [CommitsService], exports: [CommitsService] })
export class CommitsModule {}
