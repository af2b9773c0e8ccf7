// Each module declares its classes as it loads.
import './atomics';
import './blocking-queues';
import './completable-future';
import './executors';
import './locks';
import './synchronizers';
import './thread';
import './thread-local';
