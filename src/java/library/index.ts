// Each module declares its classes as it loads.
import './lang/object';
import './lang/class';
import './lang/throwable';
import './lang/annotations';
import './lang/boxes';
import './lang/console';
import './lang/string';
import './lang/string-builder';
import './lang/system';
import './util';
import './time/instant';
import './concurrent';
import './spring';
import './lombok';
