// The peer for reads: node bench/peers/static-server.mjs FOLDER
import fastifyStatic from '@fastify/static';
import Fastify from 'fastify';

console.log(await Fastify().register(fastifyStatic, { root: process.argv[2] }).listen({ host: '127.0.0.1', port: 0 }));
