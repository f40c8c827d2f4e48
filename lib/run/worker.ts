import { serve } from './pool/serve';
import { createTask } from './validate-files';

serve(createTask);
