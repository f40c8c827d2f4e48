import { serve } from '../files/serve';
import { createTask } from './task';

serve(createTask);
