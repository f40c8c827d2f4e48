// What a second thread runs. It reads the configuration anew.
import { serve } from '../run/worker';
import { SettingsResolver } from '../settings/resolver';
import { createTask, type WorkerSetup } from './run';

serve(({ argumentLayer, job }: WorkerSetup) => createTask(new SettingsResolver(argumentLayer).freeze(), job));
