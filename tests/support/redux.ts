// Redux Toolkit, with its checks on. By default they also warn if they take 32 ms, as they may on a busy machine.

import * as toolkit from '@reduxjs/toolkit';

const UNTIMED = { warnAfter: Infinity };
const middleware = (defaults) => defaults({ immutableCheck: UNTIMED, serializableCheck: UNTIMED });

export const redux = { ...toolkit, configureStore: (options) => toolkit.configureStore({ middleware, ...options }) };
