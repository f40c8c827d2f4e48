import { serve } from '../files/serve';
import { createTask } from './validate-files';

serve(createTask);
