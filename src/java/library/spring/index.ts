// Each module declares its classes as it loads.
import './annotations';
import './application';
import './application-builder';
import './availability';
import './bean-lookup';
import './callbacks';
import './context';
import './environment';
import './events';
import './exceptions';
import './logging';
import './post-processors';
import './transactions';
import './web';
