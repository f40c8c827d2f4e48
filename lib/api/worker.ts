import { serve } from '../run/pool/serve';
import { createTask } from './task';

serve(createTask);
