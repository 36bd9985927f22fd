/** Whether a stream goes to a server's client, who must not reach the console or the terminal of the process. */
export const isRemoteStream = (stream: object): boolean => (stream as { isRemote?: unknown }).isRemote === true;
