export { batch, computed, effect, type ReadonlySignal, type Signal, signal } from '@preact/signals-core';
export { keepPreviousData, onlineManager, QueryClientProvider, queryOptions, skipToken } from '@tanstack/react-query';
export { type Bus, createBus, useBus } from './bus/bus.js';
export { Cmd } from './program/cmd.js';
export { createMockSource, type MockSource } from './program/mock-source.js';
export type { Failure, Program, ProgramLogic, Update } from './program/program.js';
export { type SourceOptions, Sub } from './program/sub.js';
export type { Source, Subscription } from './program/subscription.js';
export { type ProgramDriver, type TestProgramOptions, testProgram } from './program/test-program.js';
export { runProgram, type UseProgramOptions, useProgram } from './program/use-program.js';
export type { WebSocketEvent, WebSocketOptions } from './program/web-socket.js';
export { QueryClient } from './query/client.js';
export { useInfiniteQuery, useMutation, useQuery, useQueryClient } from './query/use-query.js';
export {
  Route,
  type RouteProps,
  Router,
  type RouterControls,
  type RouterProps,
  type Screen,
  useRouter,
} from './router/router.js';
export { intents, logger } from './store/middleware.js';
export { createStore, type Middleware, type Store } from './store/store.js';
export { type HistoryControls, useHistory } from './store/use-history.js';
export { useSignal, useStore } from './store/use-store.js';
export type { StreamSource } from './tasks/read-stream.js';
export { useAsyncEffect } from './tasks/use-async-effect.js';
export { type StreamControls, type StreamReducer, type StreamState, useStream } from './tasks/use-stream.js';
export { type Task, type TaskState, useTask } from './tasks/use-task.js';
