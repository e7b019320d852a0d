import { startPlayground } from './server.js';

const port = Number(process.env.PORT ?? 5180);
try {
  const { origin } = await startPlayground(port);
  console.log(`The playground is at ${origin}`);
} catch (error) {
  if (error.code !== 'EADDRINUSE') throw error;
  console.error(`Port ${port} is in use. Set the environment variable PORT to another one.`);
  process.exitCode = 1;
}
