"""When this process imported the package. A source file that is newer may differ from the module in memory."""

import time

IMPORTED_AT = time.time()
