// Each module declares its classes as it loads.
import '../stream/collectors';
import '../stream/streams';
import './arrays';
import './collections';
import './copy-on-write';
import './enum-collections';
import './function';
import './interfaces';
import './locale';
import './optional';
import './priority-queue';
import './queue';
import './sorted-collections';
import './stack';
import './string-joiner';
import './uuid';
